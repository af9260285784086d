# How the first exercises of lesson 16 are judged.
answer: first.glsl
scenes:
  - says: The house has been moved, turned and made smaller.
    set: {object: {position: [-0.8, 0.4, 0.5], rotation: [0, 70, 15], scale: 0.7}}
  - says: The camera is closer, and has a wider lens.
    set: {camera: {azimuth: 130, distance: 5, fov: 60}}
mistakes:
  - name: The model's matrix is not used
    change: [["worldFromModel * position", "position"]]
    why: The house stays in its own space, at the origin. `worldFromModel` puts it in its place.
  - name: The vector is on the wrong side
    change: [["worldFromModel * position", "position * worldFromModel"]]
    why: In GLSL, write matrix * vector. The other order uses the transposed matrix.
  - name: The matrices are in the wrong order
    change: [["worldFromModel * position", "viewFromWorld * position"], ["viewFromWorld * world", "worldFromModel * world"]]
    why: The matrix that stands next to the vector acts first. That must be `worldFromModel`.
