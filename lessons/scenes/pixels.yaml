format: 1
technique: triangles
objects: []
probe: [-0.75, 1.75, 0]
# At z = 0 the screen is 6 wide and 4 high, so that a pixel is half a unit across.
camera: {position: [0, 2, 10], target: [0, 2, 0], fov: 22.61986494804043}
screen: {coarse: true, rows: 8, near: 5, far: 15}
