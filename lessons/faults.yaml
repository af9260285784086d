# Each fault's scene is right. The settings under 'wrong' break it.

no-offset:
  cause: No depth offset
  seen: The shadow is torn into stripes or patches, which flicker as the camera moves.
  cure: Offset its depth towards the camera.
  scene: scenes/knot.yaml
  set: {objects: [{model: house}], probe: [0.36, 2, 0.77], light.elevation: 35, camera: {target: [1, 0.6, 1], distance: 8}}
  wrong: {shadow.offset: none}

slope-offset:
  cause: A depth offset by slope alone
  seen: The shadow is sound from the side, but vanishes or breaks up when seen from straight above.
  cure: Add a constant to the offset.
  scene: scenes/knot.yaml
  set: {objects: [{model: house}], probe: [0.36, 2, 0.77], light.elevation: 35, camera: {target: [0.8, 0.8, 0.8], elevation: 90, distance: 9}}
  wrong: {shadow.offset: slope}

no-stencil:
  cause: The stencil admits every layer
  seen: The shadow is darker wherever parts of the caster overlap.
  cure: Let the stencil admit each pixel once.
  scene: scenes/knot.yaml
  set: {shadow.alpha: 0.35, camera: {target: [0.7, 0.8, 0.7], elevation: 40, distance: 7.5}}
  wrong: {shadow.stencil: false}

no-cut-out:
  cause: Clear texels are taken for solid
  seen: Leaves and sprites cast the shadows of their whole cards.
  cure: Discard where the caster's picture is clear.
  scene: scenes/knot.yaml
  set: {objects: [{model: leafy-tree}], camera: {target: [0.9, 0.7, 0.9], elevation: 42, distance: 7.5}}
  wrong: {shadow.cutout: ignore}

zero-alpha:
  cause: Clear texels are drawn, not discarded
  seen: The shadow of leaves has leaves missing, wherever a clear part of one card has taken the stencil.
  cure: Discard those fragments.
  scene: scenes/knot.yaml
  set: {objects: [{model: leafy-tree}], camera: {target: [0.9, 0.7, 0.9], elevation: 42, distance: 7.5}}
  wrong: {shadow.cutout: zero-alpha}

falloff-per-vertex:
  cause: Falloff worked out per vertex
  seen: The shadow of large triangles fades too soon, and in flat slopes, not in a circle.
  cure: Work it out per fragment.
  scene: scenes/knot.yaml
  set:
    objects: [{model: wall, scale: 0.5, rotation: [0, 10, 0]}]
    light: {elevation: 45, azimuth: 190}
    shadow: {alpha: 0.8, falloff: 0.45}
    camera: {target: [0.2, 0.9, 0.8], azimuth: 20, elevation: 30, distance: 8}
  wrong: {shadow.falloffPerVertex: true}

buried:
  cause: Buried parts are projected
  seen: A second shadow reaches out from a sunken object, towards the light.
  cure: Clip the caster at the plane.
  scene: scenes/pyramid.yaml
  set:
    objects: [{model: pawn, position: [0, -1, 0]}]
    probe: [0, 1, 0]
    light.elevation: 40
    plane.centre: [0, 0, 0]
    camera: {target: [0, 0.2, 0], azimuth: 8, elevation: 35, distance: 5}
  wrong: {shadow.buried: project}

early-divide:
  cause: Parts above the lamp are projected
  seen: Something that is higher than the lamp casts a shadow, on the lamp's far side.
  cure: Do not divide by w in the vertex shader. The GPU clips a negative w.
  scene: scenes/pyramid.yaml
  set:
    objects: [{model: cube, position: [0.9, 3, 0], scale: 0.6}, {model: pawn, position: [1, 0, 0.6], scale: 0.4}]
    probe: [0.6, 3, 0]
    light: {kind: lamp, position: [0, 1.75, 0]}
    plane.centre: [0, 0, 0]
    camera: {target: [-0.2, 1.5, 0], azimuth: 8, elevation: 26, distance: 9.5}
  wrong: {shadow.earlyDivide: true}

past-the-edge:
  cause: The shadow is not clipped to the floor
  seen: The shadow hangs in the air past the floor's edge.
  cure: Let the floor mark the stencil, and draw only there.
  scene: scenes/knot.yaml
  set: {plane: {size: 3, centre: [0, 0, 0]}, light.elevation: 35, camera.distance: 8.5}
  wrong: {shadow.clipToFloor: false}

no-divide:
  cause: No divide by w
  seen: The picture is too small, and keeps its size however far the projector is.
  cure: Divide x and y by w.
  scene: scenes/cinema.yaml
  set: {probe: [0.25, 2.25, 0], camera: {target: [0, 2, 0.5], azimuth: 20, distance: 11}}
  wrong: {projection.divide: never}

divide-per-vertex:
  cause: The divide is done per vertex
  seen: The picture kinks along the edges of the triangles.
  cure: Hand on the clip coordinates, and divide per fragment.
  scene: scenes/cinema.yaml
  set:
    objects: []
    plane: {point: [0, 0, 0], size: 4.472136}
    projector: {position: [-1.788854, 1.341641, 0], target: [-1.118034, 0, 0], fov: 90, near: 0.3, far: 3.1, picture: test-card}
    camera: {target: [-0.2, 0, 0], azimuth: 0, elevation: 62, distance: 9}
    probe: [0, 0, 0.5]
  wrong: {projection.divide: per-vertex}

no-remap:
  cause: No × 0.5 + 0.5
  seen: The whole picture is squeezed into the top right quarter of the beam.
  cure: Remap −1…1 to 0…1.
  scene: scenes/cinema.yaml
  set: {probe: [1, 3, 0], camera: {target: [0, 2, 0.5], azimuth: 20, distance: 11}}
  wrong: {projection.remap: false}

no-w-test:
  cause: Neither w nor depth is tested
  seen: An upside-down copy of the picture appears behind the projector.
  cure: Discard where w is not positive.
  scene: scenes/cinema.yaml
  set:
    objects: [{model: wall, position: [-2.6, 0, 0], rotation: [0, 50, 0], scale: 0.6}, {model: wall, position: [2.6, 0, 0], rotation: [0, -50, 0], scale: 0.6}]
    plane: {point: [0, 0, 0], size: 9}
    projector: {position: [0, 1.6, 0], target: [-2.6, 1.6, 0], fov: 36, far: 4}
    light: {elevation: 35, azimuth: 0}
    camera: {target: [0, 1.4, 0], azimuth: 0, elevation: 12, distance: 12.5}
    probe: [2.6, 2, 0]
  wrong: {projection: {testW: false, testDepth: false}}

no-uv-test:
  cause: No uv test
  seen: The picture's edges run out in streaks, or it repeats like tiles.
  cure: Discard outside 0…1, or clamp to a clear border.
  scene: scenes/cinema.yaml
  set:
    projector: {fov: 28, far: 4.3, picture: unframed}
    probe: [2.5, 2.5, 0]
    camera: {target: [0, 2, 0.5], azimuth: 20, distance: 11}
  wrong: {projection.testUv: false}

added-shadow:
  cause: A shadow is added
  seen: A blob shadow darkens nothing.
  cure: Multiply it.
  scene: scenes/yard.yaml
  set:
    light.room: 0.9
    objects: [{model: walker, receives: false}]
    projector: {picture: blob, blend: multiply, height: 2, position: [0, 2.4, 0], far: 2.8, follows: true}
    camera: {target: [0, 0.8, 0], azimuth: 20, elevation: 28, distance: 5.5}
    probe: [0.2, 0, 0.3]
  wrong: {projector.blend: add}

fade-by-uv:
  cause: The fade is looked up at (u, v)
  seen: The picture fades from side to side, and never with distance.
  cure: Look the fade up by depth.
  scene: scenes/yard.yaml
  set:
    light.room: 0.3
    projector: {kind: perspective, position: [-4, 1, 0], target: [4, -1, 0], fov: 30, near: 1, far: 7, picture: test-card, blend: add, fade: ramp}
    camera: {target: [0, 0, 0], elevation: 55, distance: 9}
    probe: [1, 0, 0]
  wrong: {projection.fadeByUv: true}

no-occlusion:
  cause: No occlusion
  seen: The picture passes through an object, onto its back and whatever is behind it.
  cure: Skip faces that turn away, and compare with a depth map from the projector.
  scene: scenes/cinema.yaml
  set:
    objects: [{model: cube, scale: 1.3}]
    plane: {point: [0.5, 0, 0], size: 9}
    projector: {position: [-3, 3.4, 0.4], target: [0.4, 0.3, 0], fov: 38, far: 9, occlusion: true}
    camera: {target: [0.6, 0.4, 0], azimuth: 42, elevation: 30, distance: 8}
    probe: [1.3, 0, -0.1]
  wrong: {projector.occlusion: false}

box-no-z:
  cause: The box's depth is not tested
  seen: Paint lands on a wall far beyond the box.
  cure: Test all three axes.
  scene: scenes/steps.yaml
  set:
    objects: [{model: wall, position: [0, 0, -2.5], scale: 0.8}, {model: cube, position: [-0.35, 0.5, 0.6], scale: 1}]
    projector: {position: [0, 1.4, 2], target: [0, 1.4, 1], near: 0.5, far: 1.5}
    camera: {target: [0, 1.4, 0], azimuth: -4, elevation: 5, distance: 7}
    probe: [0, 2, -2.5]
  wrong: {box.testZ: false}

box-front-faces:
  cause: The box's front faces are drawn
  seen: The decal vanishes when the camera is inside its box.
  cure: Draw the back faces, with no depth test.
  scene: scenes/steps.yaml
  set:
    objects: []
    projector: {position: [0, 2.6, 0], target: [0, 0, 0], near: 0.1, far: 3, height: 4}
    camera: {target: [0, 0, 0], elevation: 55, distance: 2.6, fov: 90}
    screen: {near: 0.1, far: 30}
    probe: [0, 0, 0]
  wrong: {box.faces: front}

box-paints-all:
  cause: Receivers are not masked
  seen: Whoever walks through the decal is painted too.
  cure: Let receivers mark the stencil, and paint only there.
  scene: scenes/steps.yaml
  set:
    objects: [{model: walker, receives: false}]
    projector: {position: [0, 1.3, 0], target: [0, 0, 0], near: 0.1, far: 1.6, picture: splat, height: 2.4}
    camera: {target: [0, 0.8, 0], azimuth: 20, elevation: 25, distance: 5}
    probe: [0.4, 0, 0.4]
  wrong: {box.stencil: false}

box-depth-range:
  cause: Another API's depth range
  seen: The decal has the wrong size and place, and swims as the camera moves.
  cure: Rebuild z by your own API's range, which is −1…1, 0…1 or reversed.
  scene: scenes/steps.yaml
  set:
    objects: []
    projector: {position: [0, 0.8, 0], target: [0, 0, 0], near: 0.1, far: 3.2, height: 3}
    camera: {target: [0, 0, 0], elevation: 55, distance: 6, fov: 40}
    screen: {near: 2, far: 10.5}
    probe: [0, 0, 0.6]
  wrong: {box.depthRange: zero-to-one}

box-flip-y:
  cause: Another API's y direction
  seen: The decal is mirrored from top to bottom, and moves the wrong way as the camera tilts.
  cure: Count the screen's rows from the same edge as your API does.
  scene: scenes/steps.yaml
  set:
    objects: []
    projector: {position: [0, 0.6, 0], target: [0, 0, 0], near: 0.1, far: 1.1, height: 3, picture: landscape}
    camera: {target: [0, 0, 0], elevation: 89.9, distance: 7}
    probe: [0.75, 0, -0.75]
  wrong: {box.flipY: true}

box-streaks:
  cause: No angle limit
  seen: The picture runs in streaks down the faces that lie along the projection.
  cure: Skip or fade faces by their angle to it.
  scene: scenes/steps.yaml
  set:
    projector: {position: [0, 2, 0.6], target: [0, 0, 0.6], near: 0.6, far: 2.3, picture: landscape, height: 1.8, maxAngle: 60}
    camera: {azimuth: 25, elevation: 30, distance: 5.5}
    probe: [0, 0.6, 0.5]
  wrong: {projector.maxAngle: 180}

mesh-no-clip:
  cause: Triangles are kept only if a vertex is inside
  seen: The decal shows on small triangles, and is missing from large ones.
  cure: Clip each triangle to all six planes.
  scene: scenes/splat.yaml
  set:
    objects: [{model: ball, position: [-0.6, 0, 0], scale: 0.7}]
    projector: {position: [0, 1.9, 0], target: [0, 0, 0], near: 0.4, far: 2.2, height: 2.4}
    camera: {target: [0, 0.3, 0], azimuth: 10, elevation: 55, distance: 5.5}
    probe: [0.5, 0, 0]
  wrong: {decal.clip: false}

mesh-no-offset:
  cause: The decal has no depth offset
  seen: The decal is torn or gone, and flickers as the camera moves.
  cure: Offset its depth, or lift it a little.
  scene: scenes/splat.yaml
  set: {projector.picture: landscape, camera.distance: 5.5, probe: [0, 0.8, 0.3]}
  wrong: {decal.offset: false}

mesh-stale:
  cause: The decal is not cut again when its receiver moves
  seen: The decal stays behind, hanging in the air.
  cure: Clip again in each pose.
  scene: scenes/splat.yaml
  set:
    objects: [{model: walker}]
    projector: {position: [0, 0.8, 1.5], target: [0, 0.8, 0], near: 1, far: 2, height: 1.3, picture: splat}
    camera: {target: [0, 0.9, 0], azimuth: 20, elevation: 10, distance: 4}
    time: 0.25
    probe: [0, 0.9, 0.1]
  wrong: {decal.reclip: false}

map-from-camera:
  cause: The map is drawn from the camera's side
  seen: The shadow has the wrong shape, and swims as the camera moves.
  cure: Draw the map with the light's view.
  scene: scenes/block.yaml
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
  scene: scenes/block.yaml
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
  scene: scenes/block.yaml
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
  scene: scenes/block.yaml
  set: {shadowMap: {size: 512, width: 3}, camera: {azimuth: 25, distance: 5.5}, probe: [-0.2, 0, 0]}
  wrong: {shadowMap.bias: 0.08}

blocks:
  cause: A small map over a loose frustum
  seen: The shadow is made of blocks.
  cure: Fit the frustum, enlarge the map, and filter.
  scene: scenes/block.yaml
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
  scene: scenes/block.yaml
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
  scene: scenes/block.yaml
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
  scene: scenes/block.yaml
  set:
    objects: [{model: ball, stretch: [2.2, 0.6, 1]}]
    shadowMap: {size: 512, fitted: true}
    camera: {target: [0.2, 0.4, 0], azimuth: 0, elevation: 30, distance: 6.5}
    light: {elevation: 75, azimuth: 270}
    probe: [0, 0.96, 0]
  wrong: {shadowMap.inverseTranspose: false}
