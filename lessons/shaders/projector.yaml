# How the projectors of lesson 18 are judged.
answer: projector.glsl
scenes:
  - says: The projector is aimed down at the floor, and its far plane cuts the picture.
    set: {projector: {position: [-2, 1.6, 3.5], target: [0, 0, 1.5], far: 4}}
  - says: There is a wall behind the projector.
    set:
      objects: [{model: wall, position: [0, 0, -0.5], scale: 0.8}, {model: cube, position: [-1.5, 0, 3], scale: 1.2}]
      projector: {position: [0.4, 1.8, 1.6], target: [0.4, 1.8, 5]}
  - says: The wall is only just past the projector's near plane.
    set: {projector: {near: 3.2, far: 8}}
  - says: The projector is orthographic, and its picture has clear parts.
    set: {projector: {kind: orthographic, height: 2.5, picture: star}}
vary: {projector.position.x: [-2, 2], projector.fov: [25, 60], camera.azimuth: [-40, 40]}
mistakes:
  - fault: no-divide
    change: [["clip.xyz / clip.w", "vec3(clip.xy, clip.z / clip.w)"]]
  - fault: no-divide
    change: [["clip.xyz / clip.w", "clip.xyz"]]
  - fault: divide-per-vertex
    change: [["clip = projectorFromWorld * world;", "clip = projectorFromWorld * world; clip /= clip.w;"]]
  - fault: no-remap
    change: [["ndc.xy * 0.5 + 0.5", "ndc.xy"]]
  - name: The remap is only half done
    change: [["ndc.xy * 0.5 + 0.5", "ndc.xy + 0.5"]]
    why: −1…1 is twice as wide as 0…1. Multiply by 0.5, and then add 0.5.
  - name: The projector is given model space
    change: [["projectorFromWorld * world", "projectorFromWorld * position"]]
    why: '`projectorFromWorld` needs the position in the world.'
  - name: The matrix is on the wrong side
    change: [["projectorFromWorld * world", "world * projectorFromWorld"]]
    why: That multiplies by its transpose. Write `matrix * vector`.
  - name: The camera's matrix is used
    change: [["projectorFromWorld * world", "clipFromWorld * world"]]
    why: The picture then sticks to the screen. Use `projectorFromWorld`.
  - fault: no-uv-test
    change: [["if (uv != clamp(uv, 0.0, 1.0)) discard;", ""]]
  - fault: no-w-test
    change: [["if (clip.w <= 0.0) discard;", ""], ["if (abs(ndc.z) > 1.0) discard;", ""]]
    why: Discard where `clip.w` is not positive, and where `ndc.z` is outside −1…1.
  - name: The depth is not tested
    change: [["if (abs(ndc.z) > 1.0) discard;", ""]]
    why: The picture goes on past the far plane. Discard where `ndc.z` is outside −1…1.
  - name: The depth is tested from 0
    change: [["abs(ndc.z) > 1.0", "ndc.z < 0.0 || ndc.z > 1.0"]]
    why: '`ndc.z` runs from −1 to 1, as x and y do. Half of that range is lost.'
  - name: The picture is not blended
    change: [["#pragma blend src_alpha one_minus_src_alpha", ""]]
    why: Its clear parts cover the surface. Add `#pragma blend src_alpha one_minus_src_alpha`.
  - name: The second pass fails the depth test
    change: [["#pragma offset -1 -1", ""]]
    why: It has the same depths as the first pass. Add `#pragma offset -1 -1`.
