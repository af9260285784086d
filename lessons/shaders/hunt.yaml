# More scenes for the bug hunt's planar shadows, so that a repair must not bring another fault.
scenes:
  - says: The floor is smaller.
    set: {plane: {size: 2.6, centre: [0, 0, 0]}}
  - says: The floor is higher.
    set: {plane.point: [0, 0.3, 0]}
  - says: The floor is much higher, and the light is low.
    set: {plane.point: [0, 1.2, 0], light.elevation: 25}
  - says: The camera looks straight down.
    set: {camera.elevation: 90}
