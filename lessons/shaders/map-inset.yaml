# How the first exercises of lesson 19 are judged. They show the map in a corner of the picture.
answer: shadow-map.glsl
change:
  - - "colour = vec4(partColour.rgb * light, 1.0); }"
    - |-
      colour = vec4(partColour.rgb * light, 1.0);
      }

      // Shows the map in a corner.
      #pragma pass inset
      #pragma draw screen
      #pragma depth always

      #pragma vertex
      uniform vec2 resolution;
      in vec2 uv;
      out vec2 mapUv;

      void main() {
        mapUv = uv;
        vec2 size = 0.9 * resolution.y / resolution;
        gl_Position = vec4(1.0 + (uv - 1.0) * size, -1, 1);
      }

      #pragma fragment
      uniform sampler2D depthMap;
      in vec2 mapUv;
      out vec4 colour;

      void main() {
        colour = vec4(texture(depthMap, mapUv).rrr, 1.0);
      }
scenes:
  - says: The sun is on the other side.
    set: {light: {elevation: 55, azimuth: 70}}
  - says: The objects have been moved.
    set: {objects: [{model: arch, position: [0.6, 0, -0.8], rotation: [0, 40, 0]}, {model: ball, position: [-1, 0, 1], scale: 0.6}]}
vary: {light.elevation: [35, 75], light.azimuth: [0, 360]}
mistakes:
  - name: The light looks the wrong way
    change: [["vec3 back = -L;", "vec3 back = L;"]]
    why: A camera looks along its −z, so `back` points towards the sun. That is `-L`.
  - name: 'You made the axes columns, but they must be rows'
    change: [["transpose(mat3(right, up, back))", "mat3(right, up, back)"]]
    why: That matrix leads from the light's space to the world. Its transpose leads the other way.
  - name: The up axis is reversed
    change: [["cross(back, right);", "cross(right, back);"]]
    why: The order in a cross product matters. y is z × x, so write `cross(back, right)`.
  - name: z is not reversed
    change: [["0, 0, -s, 0,", "0, 0, s, 0,"]]
    why: The light looks along −z, but depth must grow away from it. The map now holds the farthest surface.
  - name: w is scaled too
    change: [["return mat4(s, ... 1);", "return mat4(s);"]]
    why: '`mat4(s)` puts s in all four places, and the divide by w then undoes it. w must stay 1.'
  - name: The lens makes things larger
    change: [["1.0 / RADIUS", "RADIUS"]]
    why: A point at RADIUS must land at 1, so divide by it.
  - fault: map-from-camera
    change: [["gl_Position = lightLens() * lightView() * world;", "gl_Position = clipFromWorld * world;"]]
  - name: The matrices are in the wrong order
    change: [["gl_Position = lightLens() * lightView()", "gl_Position = lightView() * lightLens()"]]
    why: The matrix next to the vector acts first. That must be the view.
  - name: The map's vertices are still in model space
    change: [["gl_Position = lightLens() * lightView() * world;", "gl_Position = lightLens() * lightView() * position;"]]
    why: Every object is then drawn at the origin. Multiply by `worldFromModel` first.
