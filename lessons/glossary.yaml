# 'words' are underlined in a lesson's text. 'names' are the marks, readouts and parameters that lead here.

L₀, the probe: {step: 2.1, words: [probe], names: [L0, L0x, L0y, L0z, probe, pixel], is: "The point whose shadow, or whose place in a picture, is being followed. It stands for any vertex or fragment."}
L: {step: 2.1, names: [L, Lx, Ly, Lz, angle, light, ray, beam, fall, small], is: "The direction in which light travels: the same everywhere for a sun, and away from it for a lamp. Engines usually give the opposite."}
N, the normal: {step: 1.6, words: [normal], names: [N, plane.normal, plane.tilt, plane.length, plane.azimuth, normals, normalError], is: "A vector at right angles to a surface."}
P₀: {step: 1.6, names: [P0, plane.point], is: "Any one point on the plane. With N, it fixes the plane."}
P: {step: 2.1, names: [P, Px, Py, Pz, reach, run, guess, guessed, similar, byMatrix, flattened, yours], is: "Where the probe's ray meets the plane: P = L₀ + d L."}
d: {step: 2.3, names: [d, numerator, denominator, factor, line.d], is: "How many steps of L lead from the probe to the plane: ((P₀ − L₀)·N) / (L·N). It is negative if the plane is behind."}
A, B and V: {step: 1.2, names: [A, B, V, legs, line, onLine], is: "Two points, and the move V = B − A from the one to the other. Their line is A + d V."}
h: {step: 3.5, names: [h, gap], is: "The height of level ground."}
ℓ: {step: 5.5, names: [ell, ellScaled], is: "The light in four numbers: (lamp, 1), or (−L, 0) for a sun."}
π: {step: 5.6, names: [pi, piEll, piP], is: "The plane in four numbers: (N, −N·P₀). Its dot product with a point is the plane's test."}
M, the shadow matrix: {step: 5.7, words: [shadow matrix], names: [M, Mp, outer], is: "(π·ℓ) I − ℓ πᵀ. It sends any point along the light onto the plane."}
w: {step: 5.4, words: [homogeneous], names: [w, divisor], is: "A fourth coordinate that carries a divisor: (x, y, z, w) stands for (x/w, y/w, z/w). After a perspective lens, it is the distance ahead."}
u and v: {step: 8.5, words: [texture coordinate, uv], names: [u, v, uv, lookup, pixelUv, mapUv], is: "A place in a picture, from (0, 0) at the bottom left to (1, 1) at the top right."}
f: {step: 8.3, words: [field of view], names: [f, slide, projector.fov], is: "1 / tan(fov / 2), where fov is the lens's angle from bottom to top. At distance f the picture runs from −1 to 1."}
Acne: {step: 13.3, words: [acne], names: [darkened], is: "Stripes of false shadow, where a surface falls behind its own texels in a shadow map."}
Alpha: {step: 6.6, words: [alpha], names: [shadow.alpha, triangles.alpha, darkest, opacity], is: "How much a colour covers what is under it, from 0 to 1."}
API: {step: 11.9, words: [api], is: "The way that a program talks to the graphics card, such as OpenGL, Direct3D or Vulkan. Each has its own conventions."}
Bias: {step: 13.3, words: [bias], names: [bias, biased, shadowMap.bias, shadowMap.slope], is: "A little that is taken off a fragment's depth before it is compared with a shadow map."}
Blending: {step: 6.6, words: [blending], names: [projector.blend], is: "Joining a fragment's colour with the pixel's: over it as paint, added as light, or multiplied as shadow."}
Blob shadow: {step: 10.4, words: [blob], is: "A soft dark spot that is projected under a figure, in place of its true shadow."}
Box decal: {step: 11.1, words: [box decal], names: [box, rebuilt, pixelWorld, eye, anchor, projector.anchor], is: "A decal that is drawn as a box. Each fragment works out from the depth buffer what is seen in its pixel, and paints that."}
Case: {step: 2.6, names: [case], is: "How a ray lies to a plane: the plane is ahead or behind, or the ray is parallel to it or contained in it."}
Caster and receiver: {step: 4.3, words: [caster, receiver], names: [objects, object, pivots], is: "What blocks the light, and what the shadow or the picture falls on."}
Clamping: {step: 4.6, words: [clamping], is: "Holding a number within a range, by moving one that is outside it to the nearest end."}
Clip coordinates: {step: 8.3, words: [clip coordinate], names: [clip], is: "A point after a lens's matrix, and before the divide by w. It is in view if x, y and z are all between −w and w."}
Clipping: {step: 12.3, words: [clipping], names: [knife, keptCorners, keptArea, cutOff, kept, crossing, cutA, cutB, cutT, decal.clip, decal.planes, shadow.buried, clamped], is: "Cutting a triangle along a plane, and keeping one side."}
Culling: {step: 10.8, words: [culling], names: [touched, projection.cull], is: "Skipping an object or a face that cannot matter, before any work is spent on it."}
Cut-out: {step: 7.7, words: [cut-out], names: [shadow.cutout], is: "A card whose picture has clear parts, such as a leaf or a sprite."}
Decal: {step: 11.1, words: [decal], is: "A picture that is stuck onto a scene, such as a splash of paint."}
Depth: {step: 6.5, words: [depth buffer, depth test], names: [depth, pixelDepth, pixelRange, mapDepth, rulerDepth, ruler, depthTicks, triangles.depthTest], is: "How far away a fragment is, from 0 at near to 1 at far. The depth buffer keeps each pixel's nearest, and the depth test drops anything further."}
Depth offset: {step: 7.1, words: [depth offset, z-fighting], names: [shadow.offset, decal.offset], is: "A nudge towards the camera. It ends z-fighting, in which rounding decides which of two surfaces in one place is seen."}
Device coordinates: {step: 8.4, names: [ndc, pixelNdc, projection.divide, projection.remap], is: "Clip coordinates divided by w, also called NDC. They run from −1 to 1 across the view."}
Discard: {step: 7.7, words: [discard], is: "A fragment shader's way to drop its fragment. Unlike a clear colour, it touches no buffer."}
Dot product: {step: 1.5, words: [dot product], names: [offset], is: "a·b multiplies two vectors’ x, y and z in pairs, and adds up. If b is a unit vector, it is how far a goes along b. It is 0 at right angles."}
Draw: {step: 10.7, words: [draw call], names: [draws, bodies, count, projection.way, decal.batched], is: "One order to the GPU: this mesh, with this shader. Each costs time, however small the mesh."}
Falloff: {step: 7.5, words: [falloff], names: [shadow.falloff, shadow.falloffPerVertex, pivot, fromPivot, fade, along, projector.fade, projection.fadeByUv], is: "Fading with distance: of a planar shadow from its caster's pivot, or of a picture from its projector."}
Fragment: {step: 6.2, words: [fragment], names: [fragments, area, pixelColour, pixelPainted, pixelScreen, pixels, pixelFragments], is: "One triangle's offer to colour one pixel. Several may land on a pixel, and tests decide which are kept."}
Frustum: {step: 8.1, words: [frustum], names: [frustum, range, mapFrustum, mapRange, inside, inFront, inPicture, inRange, projector.near, projector.far, shadowMap.near, shadowMap.far, shadowMap.fitted], is: "The space that a camera sees or a projector reaches: a pyramid or a box, from a near plane to a far one."}
GLSL and HLSL: {step: 2.11, words: [glsl, hlsl], is: "The languages that shaders are written in, for OpenGL and for Direct3D and Unity. A float is a number, and a vec3 (in HLSL, float3) is a vector of three."}
Height: {step: 2.4, names: [height, drop], is: "The probe's distance from the plane. It is negative underneath."}
Interpolation: {step: 6.4, words: [interpolation, interpolate, interpolating], is: "Giving each fragment a mix of the values at its triangle's three vertices."}
Inverse transpose: {step: 13.10, words: [inverse transpose], names: [shadowMap.inverseTranspose], is: "The matrix that keeps normals at right angles to a stretched model."}
Lit: {step: 13.2, names: [lit, seen], is: "The share of the light that reaches a fragment: 1 in the open, and 0 in full shadow."}
Mask: {step: 10.2, words: [mask], names: [mask, border, projector.border], is: "A grey picture that says how much of a projector's picture gets through."}
Matrix: {step: 5.1, words: [matrix, matrices], is: "A table of numbers. Each row is the recipe for one coordinate of the answer."}
Mesh: {step: 4.3, words: [mesh], names: [wireframe, triangles], is: "Triangles that share their corners."}
Mesh decal: {step: 12.1, words: [mesh decal], names: [decal, trianglesTested, decalArea, decalTriangles], is: "A decal with triangles of its own, which are cut from its receivers."}
Occlusion: {step: 9.9, words: [occlusion], names: [projector.occlusion, projector.maxAngle], is: "One thing hiding another. A projector passes through everything until it is told otherwise."}
Orthographic and perspective: {step: 8.8, words: [orthographic, perspective], names: [projector.kind], is: "Two kinds of lens. The rays of the first are parallel, like a sun's; those of the second spread from a point, like a lamp's."}
PCF: {step: 13.7, words: [pcf, percentage-closer filtering], names: [shadowMap.filter], is: "Percentage-closer filtering: compare with several texels of a shadow map, and average the answers."}
Planar shadow: {step: 4.3, words: [planar shadow], names: [shadow, corners], is: "The caster, drawn a second time with every vertex moved along the light onto one plane."}
Plane: {step: 1.6, names: [plane, test, miss, point], is: "All the points P that pass the test (P − P₀)·N = 0."}
Projector: {step: 8.1, words: [projector], names: [projector, aim, sight, picture], is: "A camera run backwards: it gives each point the colour of the place in a picture where it would be seen."}
Rasterising: {step: 6.2, words: [rasterise], is: "Finding the pixels that a triangle covers, and making a fragment for each."}
Ray cast: {step: 14.1, words: [ray cast], names: [rays, clearRays, light.rays, light.radius, error], is: "Testing whether any triangle lies between a point and the light. It is exact and slow."}
Rise: {step: 13.5, is: "The most that a flat face's depth changes within one texel of a shadow map. It is largest where the light grazes the face."}
Shader: {step: 6.1, words: [shader], is: "A small program on the GPU. A vertex shader places each vertex, and a fragment shader colours each fragment."}
Shadow map: {step: 13.2, words: [shadow map], names: [shadowMap, stored, storedPoint, staircase], is: "The depths that the light sees. A fragment that is deeper than the stored depth is in shadow."}
Shear: {step: 5.1, words: [shear], names: [shear, shearX, shearZ], is: "Sliding each point sideways, in proportion to its height. A sun's shadow is a shear that also flattens."}
Similar triangles: {step: 3.3, words: [similar triangles], names: [large, copy, smallSlope, largeSlope, triangle.scale], is: "Triangles of the same shape, whose sides are therefore in the same ratios."}
Stencil: {step: 6.7, words: [stencil], names: [pixelStencil, mostStencil, shadow.stencil, shadow.clipToFloor, box.stencil, triangles.stencil], is: "A small number in each pixel, which one draw can set and another test."}
Texel: {step: 13.2, words: [texel], names: [texelSize, shadowMap.size], is: "One pixel of a texture or of a shadow map."}
Texture matrix: {step: 8.7, words: [texture matrix], names: [textureMatrix, texCoord], is: "A projector's view, lens and × 0.5 + 0.5 in one matrix. Only the divide by w is left."}
Trace: {step: 9.5, words: [trace], is: "The pane that lists each fragment in one pixel, with its values and the test that decided it."}
Unit vector: {step: 1.3, words: [unit vector], names: [unit], is: "A vector of length 1, which is a pure direction."}
Vertex: {step: 4.1, words: [vertex, vertices], is: "A corner of a triangle."}
View coordinates: {step: 8.2, words: [view coordinate], names: [view, axes, pixelView], is: "A point as measured from a camera or a projector, which looks along its own −z."}
Wrap mode: {step: 9.7, words: [wrap mode], names: [projection.wrap], is: "What a texture gives outside 0…1: the picture again, its nearest edge, or a clear border."}
Uniform: {step: 16.5, words: [uniform], is: "A shader's input that the program sets. It is the same for every vertex and fragment of a draw."}
Varying: {step: 16.6, words: [varying], is: "A value that the vertex shader passes to the fragment shader. It is interpolated between the triangle's vertices."}
Model space: {step: 16.2, words: [model space], is: "Coordinates that are measured from a model's own origin, along its own axes."}
World space: {step: 16.2, words: [world space], is: "The coordinates that the whole scene shares."}
Sampler: {step: 18.2, words: [sampler], is: "A uniform that stands for a texture."}
Target: {step: 19.3, words: [depth target], is: "A texture that a pass draws into, for later passes to read."}
