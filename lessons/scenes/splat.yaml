format: 1
technique: mesh-decal
light: {elevation: 55, azimuth: 30}
plane: {size: 8}
camera: {target: [0, 0.9, 0.5], azimuth: 25, elevation: 25, distance: 6.5}
objects:
  - {model: stairs}
projector: {kind: orthographic, position: [0, 2.1, 2], target: [0, 0.6, 0.5], height: 1.8, near: 1.3, far: 2.45, picture: star}
