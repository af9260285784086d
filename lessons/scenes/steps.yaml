format: 1
technique: box-decal
light: {elevation: 55, azimuth: 30}
plane: {size: 8}
probe: [0, 0.4, 0.75]
camera: {target: [0, 0.7, 0.3], azimuth: 0, elevation: 35, distance: 8}
# Close clipping planes spread the depths out, so that they can be read to three decimals.
screen: {near: 2, far: 20}
objects:
  - {model: stairs}
projector: {kind: orthographic, position: [0, 1.9, 2.5], target: [0, 0.4, 1], height: 2, near: 0.9, far: 3.3, picture: star}
