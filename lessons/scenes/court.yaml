format: 1
technique: ray-cast
light: {elevation: 30, azimuth: 282, distance: 3}
plane: {size: 8}
probe: [0, 0, 2.5]
camera: {target: [0.4, 0.6, 0], azimuth: -22, elevation: 32, distance: 9.5}
objects:
  - {model: pawn, position: [-0.9, 0, 0.4]}
  - {model: stairs, position: [1.2, 0, -0.1], rotation: [0, -90, 0], scale: 0.9}
