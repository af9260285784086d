format: 1
technique: projector
light: {elevation: 55, azimuth: 20}
plane: {size: 8}
probe: [0, 0, 0]
camera: {target: [0, 1.1, 0], azimuth: 0, elevation: 35, distance: 11}
objects: []
projector: {kind: orthographic, position: [0, 3, 0], target: [0, 0, 0], height: 4, near: 0.2, far: 3.5, picture: window}
