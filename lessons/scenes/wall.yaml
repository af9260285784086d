format: 1
technique: projector
light: {elevation: 45, azimuth: 20}
plane: {size: 8, centre: [0, 0, 3]}
probe: [-1, 3, 0]
camera: {target: [0, 1.9, 1.6], azimuth: 42, elevation: 17, distance: 13}
objects:
  - {model: wall}
# This field of view makes f = 2, so that the picture is 4 high on the wall.
projector: {position: [0, 2, 4], target: [0, 2, 0], fov: 53.13010235415598, height: 4, near: 0.5, far: 4.1}
