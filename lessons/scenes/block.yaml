format: 1
technique: shadow-map
light: {direction: [0.6, -0.8, 0], distance: 2.6}
plane: {size: 8}
probe: [1.5, 0, 0]
camera: {target: [0, 0.6, 0], azimuth: 8, elevation: 32, distance: 9}
objects:
  - {model: cube, position: [-0.5, 0, 0], stretch: [0.2, 1.2, 1.6]}
# A box that is 10 deep, so that a depth is a tenth of the distance.
shadowMap: {size: 16, fitted: false, width: 4, near: 0, far: 10}
