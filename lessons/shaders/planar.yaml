# How the planar shadows of lesson 17 are judged.
answer: planar.glsl
judge: even-shadow
scenes:
  - says: The sun is on the other side.
    set: {light: {elevation: 60, azimuth: 120}}
  - says: The floor is lower.
    set: {plane.point: [0, -0.8, 0]}
  - says: The floor is tilted.
    set: {plane: {point: [0, -0.7, 0], tilt: 15, azimuth: 20}}
  - says: The knot has been moved and turned.
    set: {object: {position: [0.8, 0.3, -0.4], rotation: [0, 60, 0]}}
  - says: The shadow reaches past the floor's edge.
    set: {plane: {size: 3.4, centre: [0, 0, 0]}, light.elevation: 35}
  - says: The camera looks straight down.
    set: {camera.elevation: 90}
vary: {light.elevation: [35, 75], light.azimuth: [0, 360], camera.azimuth: [0, 360]}
mistakes:
  - name: d has the wrong sign
    change: [["P0 - L0", "L0 - P0"]]
    why: The vertices move away from the floor. The numerator is `dot(P0 - L0, N)`.
  - name: The floor is taken to be at y = 0
    change: [["dot(P0 - L0, N) / dot(L, N)", "-L0.y / L.y"]]
    why: That is true of only one floor. `P0` and `N` describe any floor.
  - name: The floor is taken to be level
    change: [["dot(P0 - L0, N) / dot(L, N)", "(P0.y - L0.y) / L.y"]]
    why: On a tilted floor, height is measured along `N`, and not along y.
  - name: The division is missing
    change: [["/ dot(L, N)", "* -1.0"]]
    why: That is the vertex's height. The slanted way to the floor is longer, so divide by `dot(L, N)`.
  - name: The vertex is still in model space
    change: [["(worldFromModel * position).xyz", "position.xyz"]]
    why: '`P0`, `N` and `L` are in world space. Multiply the position by `worldFromModel` first.'
  - name: The vertex is flattened before it is placed
    change: [["(worldFromModel * position).xyz", "position.xyz"], ["clipFromWorld * vec4(P", "clipFromWorld * worldFromModel * vec4(P"]]
    why: '`worldFromModel` then moves the shadow off the floor. Multiply by it first, and flatten afterwards.'
  - fault: no-offset
    change: [["#pragma offset -1 -1", ""]]
    why: The shadow and the floor have the same depth. Add `#pragma offset -1 -1` to the shadow's pass.
  - fault: slope-offset
    change: [["offset -1 -1", "offset -1 0"]]
  - name: The offset has the wrong sign
    change: [["offset -1 -1", "offset 1 1"]]
    why: A positive offset pushes the shadow under the floor.
  - fault: no-stencil
    change: [["#pragma stencil equal 1 keep keep incr", ""]]
    why: Each layer of the knot darkens the pixel again. Draw only where the stencil is 1, and then increase it.
  - fault: past-the-edge
    change: [["#pragma stencil always 1 keep keep replace", ""], ["stencil equal 1", "stencil equal 0"]]
    why: Let the floor write 1 into the stencil, and draw the shadow only where it is 1.
  - name: The stencil test and the floor's mark do not agree
    change: [["#pragma stencil always 1 keep keep replace", ""], ["stencil equal 1", "stencil equal 1"]]
    why: The shadow is drawn only where the stencil is 1, so the floor must write that 1.
  - name: The stencil is tested but not changed
    change: [["keep keep incr", "keep keep keep"]]
    why: The second layer finds the same 1 as the first. The last word must be `incr`.
