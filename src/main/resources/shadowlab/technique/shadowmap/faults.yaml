# Each fault's scene is right. The settings under 'wrong' break it.

map-from-camera:
  cause: The map is drawn from the camera's side
  seen: The shadow has the wrong shape, and swims as the camera moves.
  cure: Draw the map with the light's view.
  scene: /lessons/scenes/block.yaml
  set:
    objects: [{model: arch, position: [-0.6, 0, 0], rotation: [0, 80, 0]}]
    shadowMap: {size: 512, fitted: true}
    camera: {target: [0, 0.7, 0], azimuth: 35, elevation: 40, distance: 7.5}
    probe: [0.5, 0, 0]
  wrong: {shadowMap.fromCamera: true}

acne:
  cause: No bias
  seen: Lit surfaces are covered in fine stripes, which are called acne.
  cure: Subtract a small bias, scaled by slope.
  scene: /lessons/scenes/block.yaml
  set:
    objects: [{model: pawn, position: [-0.6, 0, 0]}]
    shadowMap: {size: 128, width: 7}
    camera: {target: [0, 0.8, 0], distance: 6.5}
    probe: [0.3, 0, 1]
  wrong: {shadowMap: {bias: 0, slope: 0}}

bias-sign:
  cause: The bias has the wrong sign
  seen: All that the map covers is dark.
  cure: Subtract the bias from the fragment's depth.
  scene: /lessons/scenes/block.yaml
  set:
    objects: [{model: pawn, position: [-0.6, 0, 0]}]
    shadowMap: {size: 512, width: 3, target: [0, 0.4, 0]}
    camera: {target: [0, 0.8, 0], distance: 7.5}
    probe: [0.3, 0, 1]
  wrong: {shadowMap.bias: -0.01}

too-much-bias:
  cause: Too much bias
  seen: The shadow comes away from its caster's feet.
  cure: Use less, and scale it by slope.
  scene: /lessons/scenes/block.yaml
  set: {shadowMap: {size: 512, width: 3}, camera: {azimuth: 25, distance: 5.5}, probe: [-0.2, 0, 0]}
  wrong: {shadowMap.bias: 0.08}

blocks:
  cause: A small map over a loose frustum
  seen: The shadow is made of blocks.
  cure: Fit the frustum, enlarge the map, and filter.
  scene: /lessons/scenes/block.yaml
  set:
    objects: [{model: knot, position: [-0.8, 0, 0]}]
    shadowMap: {size: 512, width: 12, fitted: true}
    camera: {target: [0, 0.8, 0.3], azimuth: 15, elevation: 45, distance: 7}
    light: {elevation: 50, azimuth: 215}
    probe: [-0.2, 0, 1]
  wrong: {shadowMap: {size: 64, fitted: false}}

map-no-z:
  cause: The map's far plane is not tested
  seen: Everything beyond a line is dark.
  cure: Count whatever is beyond far as lit.
  scene: /lessons/scenes/block.yaml
  set:
    objects: [{model: pawn, position: [-1.2, 0, 0], scale: 0.7}]
    light: {kind: lamp, position: [-3.2, 3.2, 0]}
    shadowMap: {size: 512, fov: 60, near: 1, far: 5.6, target: [-0.4, 0, 0]}
    camera: {target: [0.4, 0.5, 0], azimuth: 0, elevation: 36, distance: 10}
    probe: [3, 0, 0]
  wrong: {shadowMap.testZ: false}

linear-depth:
  cause: A lamp's depth is taken as linear
  seen: Under a lamp the shadows vanish, though a sun's are right.
  cure: Compare z/w with z/w.
  scene: /lessons/scenes/block.yaml
  set:
    objects: [{model: pawn, position: [-1.2, 0, 0], scale: 0.7}]
    light: {kind: lamp, position: [-3.2, 3.2, 0]}
    shadowMap: {size: 512, fov: 60, near: 0.5, far: 10, target: [-0.4, 0, 0]}
    camera: {target: [-0.4, 0.6, 0], azimuth: 0, elevation: 32, distance: 6}
    probe: [-0.4, 0, 0]
  wrong: {shadowMap.linear: true}

model-normals:
  cause: Normals go through the model's matrix
  seen: A stretched object is lit as if it faced another way.
  cure: Use the inverse transpose.
  scene: /lessons/scenes/block.yaml
  set:
    objects: [{model: ball, stretch: [2.2, 0.6, 1]}]
    shadowMap: {size: 512, fitted: true}
    camera: {target: [0.2, 0.4, 0], azimuth: 0, elevation: 30, distance: 6.5}
    light: {elevation: 75, azimuth: 270}
    probe: [0, 0.96, 0]
  wrong: {shadowMap.inverseTranspose: false}
