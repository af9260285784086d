# Two models, and a second camera that looks at them.
format: 1
effect: ../shaders/spaces.glsl
plane: {size: 10}
camera: {target: [0, 0.8, 0.4], azimuth: 55, elevation: 24, distance: 13}
objects:
  - {model: arch, position: [0.7, 0, 0.4], rotation: [0, 40, 0], scale: 0.7}
  - {model: tree, position: [-1, 0, -1.8], scale: 0.8}
projector: {position: [0.6, 2, 4.2], target: [0, 0.6, 0], fov: 40, aspect: 1.2, near: 2.2, far: 7.6}
