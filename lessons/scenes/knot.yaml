format: 1
light: {elevation: 45, azimuth: 225, distance: 1.2}
plane: {size: 8, centre: [0.8, 0, 0.8]}
probe: [0, 2.2, 0]
camera: {target: [0.7, 0.9, 0.6], azimuth: 8, elevation: 32, distance: 10}
objects:
  - {model: knot}
