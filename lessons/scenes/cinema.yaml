format: 1
technique: projector
light: {elevation: 45, azimuth: 20}
plane: {point: [0, -0.6, 3], size: 8}
probe: [-1, 3, 0]
camera: {target: [0, 1.8, 1.4], azimuth: 32, elevation: 14, distance: 12.5}
objects:
  - {model: wall, position: [0, -0.6, 0]}
# This field of view makes f = 2, so that the picture is 4 high on the wall.
projector: {position: [0, 2, 4], target: [0, 2, 0], fov: 53.13010235415598, near: 0.5, far: 4.02}
# Culling would hide the faults that reach outside the beam.
projection: {cull: false}
