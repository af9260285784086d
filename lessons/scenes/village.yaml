# A game's scene, which reaches nearly 9 from the origin.
format: 1
technique: custom
light: {elevation: 38, azimuth: 300, distance: 1.5}
plane: {size: 12}
probe: [0, 2.6, 0]
camera: {target: [0.2, 0.4, 0], azimuth: -10, elevation: 30, distance: 17}
screen: {near: 1, far: 60}
objects:
  - {model: house, position: [3.6, 0, -3], rotation: [0, -20, 0], scale: 1.2}
  - {model: house, position: [-3.8, 0, -3.4], rotation: [0, 35, 0]}
  - {model: arch, position: [0, 0, -1.2]}
  - {model: walker, position: [0.3, 0, 1.4], rotation: [0, 30, 0], scale: 0.7}
  - {model: tree, position: [-4.2, 0, 2.6], scale: 1.3}
  - {model: tree, position: [3.6, 0, 3.4]}
  - {model: stairs, position: [-1.9, 0, 3.4], rotation: [0, -90, 0], scale: 0.6}
