# The game. The hero is the first object, and the island's picture is made for a floor of this size.
format: 1
light: {elevation: 50, azimuth: 285, distance: 6, sky: true}
plane: {size: 12, picture: island, grid: false}
probe: [0, 1, 0]
camera: {target: [0, 1.1, 0], azimuth: 16, elevation: 24, distance: 22}
shadow: {alpha: 0.42, colour: [0.1, 0.14, 0.36]}
objects:
  - {model: hero, clip: 3}
  - {model: island, casts: false}
  - {model: cottage, position: [-3.2, 0, -4.1], rotation: [0, 12, 0]}
  - {model: windmill, position: [3.5, 0, -4.2], rotation: [0, -15, 0]}
  - {model: oak, position: [0.1, 0, -4.6], scale: 1.1}
  - {model: pine, position: [-5.3, 0, -1.9], scale: 0.85}
  - {model: pine, position: [5.3, 0, -2.2], scale: 0.7}
  - {model: rocks, position: [-4.7, 0, 4.9]}
  - {model: fence, position: [3.9, 0, 5.4]}
  - {model: crate, position: [-0.9, 0, -3], rotation: [0, 20, 0], scale: 0.7}
