format: 1
technique: none
plane: {point: [0, 0, 0], size: 8, centre: [0, 0, 0]}
camera: {target: [0, 1.2, 0], azimuth: 16, elevation: 20, distance: 12}
objects: []
