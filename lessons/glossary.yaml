# 'words' are underlined in a lesson's text. 'names' are the marks, readouts and parameters that lead here.

L₀, the probe: {step: 2/follow-one-ray, words: [probe], names: [L0, L0x, L0y, L0z, probe, pixel, p], is: "The point whose shadow, or whose place in a picture, is being followed. It stands for any vertex or fragment."}
L: {step: 2/follow-one-ray, names: [L, Lx, Ly, Lz, angle, light, source, otherRays, ray, beam, fall, small], is: "The direction in which light travels: the same everywhere for a sun, and away from it for a lamp. Engines usually give the opposite."}
N, the normal: {step: 1/plane-is-a-test, words: [normal], names: [N, plane.normal, plane.tilt, plane.length, plane.azimuth, normals, rightNormals, normalError], is: "A vector at right angles to a surface."}
P₀: {step: 1/plane-is-a-test, names: [P0, plane.point], is: "Any one point on the plane. With N, it fixes the plane."}
P: {step: 2/follow-one-ray, names: [P, Px, Py, Pz, reach, run, guess, guessed, similar, byMatrix, flattened, yours], is: "Where the probe's ray meets the plane: P = L₀ + d L."}
d: {step: 2/solve-for-d, names: [d, numerator, denominator, factor, line.d], is: "How many steps of L lead from the probe to the plane: ((P₀ − L₀)·N) / (L·N). It is negative if the plane is behind."}
A, B and V: {step: 1/vector-is-a-move, names: [A, B, V, legs, line, onLine], is: "Two points, and the move V = B − A from the one to the other. Their line is A + d V."}
h: {step: 3/solve-for-the-shadow, names: [h, gap], is: "The height of level ground."}
ℓ: {step: 5/points-and-directions, names: [ell, ellScaled], is: "The light in four numbers: (lamp, 1), or (−L, 0) for a sun."}
π: {step: 5/plane-in-four-numbers, names: [pi, piEll, piP], is: "The plane in four numbers: (N, −N·P₀). Its dot product with a point is the plane's test."}
M, the shadow matrix: {step: 5/from-d-to-m, words: [shadow matrix], names: [M, Mp], is: "(π·ℓ) I − ℓ πᵀ. It sends any point along the light onto the plane."}
w: {step: 5/put-the-divide-off, names: [w, divisor, lampLegs], is: "A fourth coordinate that carries a divisor: (x, y, z, w) stands for (x/w, y/w, z/w). After a perspective lens, it is the distance ahead."}
u and v: {step: 8/from-the-slide-to-the-texture, words: [texture coordinate, uv], names: [u, v, uv, lookup, pixelUv, mapUv], is: "A place in a picture, from (0, 0) at the bottom left to (1, 1) at the top right."}
f: {step: 8/from-view-to-clip, words: [field of view], names: [f, slide, projector.fov], is: "1 / tan(fov / 2), where fov is the lens's angle from bottom to top. At distance f the picture runs from −1 to 1."}
Acne: {step: 13/acne, words: [acne], names: [darkened], is: "Stripes of false shadow, where a surface falls behind its own texels in a shadow map."}
Aliasing: {step: 13/blocks, words: [aliasing], is: "Blocks or jagged edges, which appear where detail is finer than the pixels or texels that hold it."}
Alpha: {step: 6/blending, words: [alpha], names: [shadow.alpha, triangles.alpha, darkest, opacity], is: "How much a colour covers what is under it, from 0 to 1."}
API: {step: 11/somebody-elses-depth, words: [api], is: "The way that a program talks to the graphics card, such as OpenGL, Direct3D or Vulkan. Each has its own conventions."}
Azimuth and elevation: {step: 1/drag-the-sun, words: [azimuth, elevation], is: "The two angles of a direction. Azimuth is its compass direction, and elevation is its angle above the ground."}
Batch: {step: 10/more-projectors, words: [batch], is: "Several meshes that are joined, so that one draw call draws them all."}
Bias: {step: 13/acne, words: [bias], names: [bias, biased, shadowMap.bias, shadowMap.slope], is: "A little that is taken off a fragment's depth before it is compared with a shadow map."}
Bilinear tap: {step: 20/blend-four-answers, words: [bilinear], names: [fractions, shadowMap.kernel], is: "A lookup that compares the four nearest texels, and blends their answers by how near each one is."}
Blending: {step: 6/blending, words: [blending], names: [projector.blend], is: "Joining a fragment's colour with the pixel's: over it as paint, added as light, or multiplied as shadow."}
Blob shadow: {step: 10/blob-shadow, words: [blob], is: "A soft dark spot that is projected under a figure, in place of its true shadow."}
Box decal: {step: 11/box-of-paint, words: [box decal], names: [box, rebuilt, pixelWorld, eye, anchor, projector.anchor], is: "A decal that is drawn as a box. Each fragment works out from the depth buffer what is seen in its pixel, and paints that."}
Cap: {step: 25/z-fail, names: [caps, volume.caps], is: "The triangles that close a shadow volume, at its caster or at infinity. Counting by z-fail needs both."}
Cascades: {step: 22/slices, words: [cascade], names: [cascades.ruler, slices, sliceRuler, mapSquares, sliceEnd, sliceTexel, sliceWidth, sliceNumber, logSplit, evenSplit, probeDistance, probeCascade], is: "Several shadow maps for one sun. Each covers one slice of the view, so that the near ones have small texels."}
Case: {step: 2/down-to-the-horizon, names: [case], is: "How a ray lies to a plane: the plane is ahead or behind, or the ray is parallel to it or contained in it."}
Caster and receiver: {step: 4/all-of-them, words: [caster, receiver], names: [objects, object, pivots], is: "What blocks the light, and what the shadow or the picture falls on."}
Chebyshev's bound: {step: 24/chebyshev, words: [Chebyshev], names: [bound, boundCurve, receiverDepth, varianceLit, varianceProfile], is: "The largest share of some depths that can lie at a given depth or beyond, if only their mean and variance are known."}
Clamping: {step: 4/buried-parts, words: [clamping], is: "Holding a number within a range, by moving one that is outside it to the nearest end."}
Clip coordinates: {step: 8/from-view-to-clip, words: [clip coordinate], names: [clip, clipXy], is: "A point after a lens's matrix, and before the divide by w. It is in view if x, y and z are all between −w and w."}
Clipping: {step: 12/one-triangle-one-plane, words: [clipping], names: [knife, keptCorners, keptArea, cutOff, kept, crossing, cutA, cutB, cutT, decal.clip, decal.planes, shadow.buried, clamped], is: "Cutting a triangle along a plane, and keeping one side."}
Cube map: {step: 23/six-maps, words: [cube map, point light], names: [cube, cubeFace, fromLamp, major, onFace, radialDepth], is: "Six square maps round a lamp, each 90° wide. The largest component of a direction picks its face."}
Culling: {step: 10/culling, words: [culling], names: [touched, projection.cull], is: "Skipping an object or a face that cannot matter, before any work is spent on it."}
Cut-out: {step: 7/leaves-on-cards, words: [cut-out], names: [shadow.cutout], is: "A card whose picture has clear parts, such as a leaf or a sprite."}
Decal: {step: 11/box-of-paint, words: [decal], is: "A picture that is stuck onto a scene, such as a splash of paint."}
Depth offset: {step: 7/shadow-fights-the-floor, words: [depth offset], names: [shadow.offset, decal.offset], is: "A small amount that is subtracted from a fragment's depth, to end z-fighting. OpenGL calls it polygon offset."}
Depth: {step: 6/depth-test, words: [depth buffer, depth test], names: [depth, pixelDepth, pixelRange, mapDepth, rulerDepth, ruler, depthTicks, triangles.depthTest], is: "How far away a fragment is, from 0 at near to 1 at far. The depth buffer keeps each pixel's nearest, and the depth test drops anything further."}
Device coordinates: {step: 8/divide, words: [normalised device coordinate, device coordinate, ndc], names: [ndc, pixelNdc, projection.divide, projection.remap], is: "Clip coordinates divided by w, also called normalised device coordinates, or NDC. They run from −1 to 1 across the view."}
Discard: {step: 7/leaves-on-cards, words: [discard], is: "A fragment shader's way to drop its fragment. Unlike a clear colour, it touches no buffer."}
Dot product: {step: 1/dot-product-is-a-shadow, words: [dot product], names: [offset], is: "a·b multiplies two vectors’ x, y and z in pairs, and adds up. If b is a unit vector, it is how far a goes along b. It is 0 at right angles."}
Draw: {step: 10/two-ways-to-draw-it, words: [draw call], names: [draws, bodies, count, projection.way, decal.batched], is: "One order to the GPU: this mesh, with this shader. Each costs time, however small the mesh."}
Falloff: {step: 7/let-it-fade, words: [falloff], names: [shadow.falloff, shadow.falloffPerVertex, pivot, fromPivot, fade, along, projector.fade, projection.fadeByUv], is: "Fading with distance: of a planar shadow from its caster's pivot, or of a picture from its projector."}
Fragment: {step: 6/fragments-out, words: [fragment], names: [fragments, area, pixelColour, pixelPainted, pixelScreen, pixels, pixelFragments], is: "One triangle's request to colour one pixel. Several may land on a pixel, and tests decide which are kept."}
Frustum: {step: 8/camera-run-backwards, words: [frustum], names: [frustum, range, mapFrustum, mapFootprint, mapRange, inside, inFront, inPicture, inRange, projector.near, projector.far, shadowMap.near, shadowMap.far, shadowMap.fitted], is: "The space that a camera sees or a projector reaches: a pyramid or a box, from a near plane to a far one."}
GLSL and HLSL: {step: 2/write-it-yourself, words: [glsl, hlsl], is: "The languages that shaders are written in, for OpenGL and for Direct3D and Unity. A float is a number, and a vec3 (in HLSL, float3) is a vector of three."}
GPU: {step: 6/three-vertices-in, words: [gpu, graphics card], is: "The graphics processing unit, or graphics card. It runs shaders for many vertices and fragments at once."}
Height: {step: 2/top-how-far-to-go, names: [height, drop], is: "The probe's distance from the plane. It is negative underneath."}
Homogeneous coordinates: {step: 5/put-the-divide-off, words: [homogeneous coordinate], is: "Four numbers (x, y, z, w) that stand for the point (x/w, y/w, z/w). With w = 0, they stand for a direction."}
Identity matrix: {step: 5/m-in-numbers, words: [identity matrix], is: "The matrix I, which has 1 on its diagonal and 0 elsewhere. It changes nothing."}
Interpolation: {step: 6/in-between, words: [interpolation, interpolate, interpolating], is: "Giving each fragment a mix of the values at its triangle's three vertices."}
Kernel: {step: 13/filter-the-answers, words: [kernel], names: [kernel, taps, litTaps], is: "The group of texels that a filter reads for one fragment. Each read is called a tap."}
Light bleeding: {step: 24/light-bleeding, words: [light bleeding, bleeding], is: "False light inside a variance map's shadow, where the edge of a nearer caster passes over it."}
Lit: {step: 13/keep-the-depths-and-compare, names: [lit, seen], is: "The share of the light that reaches a fragment: 1 in the open, and 0 in full shadow."}
Mask: {step: 10/softer-edge, words: [mask], names: [mask, border, projector.border], is: "A grey picture that says how much of a projector's picture gets through."}
Matrix: {step: 5/shear-and-squash, words: [matrix, matrices], is: "A table of numbers. The dot product of each row with a point gives one coordinate of the result."}
Mesh decal: {step: 12/sticker-made-to-fit, words: [mesh decal], names: [decal, trianglesTested, decalArea, decalTriangles], is: "A decal with triangles of its own, which are cut from its receivers."}
Mesh: {step: 4/all-of-them, words: [mesh], names: [wireframe, triangles], is: "Triangles that share their corners."}
Model space: {step: 16/from-model-to-world, words: [model space], is: "Coordinates that are measured from a model's own origin, along its own axes."}
Moments: {step: 24/two-moments, words: [moments], names: [moments, meanDepth, meanSquare, variance, histogram, blurKernel, trueShare], is: "The mean of some depths, and the mean of their squares. The variance is the second, less the square of the first."}
Near and far planes: {step: 8/inside-and-outside, words: [near plane, far plane], is: "The two planes between which a camera sees, or a projector shines. Depth is 0 at the first, and 1 at the second."}
Normal matrix: {step: 16/normal-matrix, words: [inverse transpose, normal matrix], names: [shadowMap.inverseTranspose], is: "The inverse transpose of a model's matrix. It keeps normals at right angles to a stretched model."}
Normal offset: {step: 20/normal-offset, words: [normal offset], names: [alongNormal, alongLight, kernelReach, incidence, shadowMap.normalOffset], is: "Moving a point along its normal before it is looked up in a shadow map. It cures acne, and stays short under a low sun."}
Occlusion: {step: 9/what-the-projector-cannot-see, words: [occlusion], names: [projector.occlusion, projector.maxAngle], is: "One thing hiding another. A projector passes through everything until it is told otherwise."}
Orthographic and perspective: {step: 8/two-kinds-of-lens, words: [orthographic, perspective], names: [projector.kind], is: "Two kinds of lens. The rays of the first are parallel, like a sun's; those of the second spread from a point, like a lamp's."}
Outer product: {step: 5/outer-product, words: [outer product], names: [outer], is: "The matrix a bᵀ. Its entry in row i and column j is the i-th number of a times the j-th number of b."}
Pass: {step: 13/pass-1, words: [render pass], is: "One round of drawing, with its own shaders and settings. A later pass may read what an earlier one drew."}
PCF: {step: 13/filter-the-answers, words: [pcf, percentage-closer filtering], names: [shadowMap.filter], is: "Percentage-closer filtering: compare with several texels of a shadow map, and average the answers."}
PCSS: {step: 21/search, words: [PCSS, blocker], names: [pcss.taps, lightWidth, penumbra, penumbraLines, blockerDistance, receiverDistance, nearDistance, searchWidth, searchTaps, filterTaps, blockersFound, softLit, softProfile], is: "Percentage-closer soft shadows. A search finds the blockers, which hide the light. Their distance gives the width of the filter."}
Perspective aliasing: {step: 22/perspective-aliasing, words: [perspective aliasing], names: [texelPixels, largestTexel], is: "Texels of one size look largest near the camera, so a long view has blocks there."}
Perspective divide: {step: 8/divide, words: [perspective divide], is: "The division of clip coordinates by w. It makes far things look smaller."}
Peter-panning: {step: 13/gap-at-the-feet, words: [peter-panning], is: "A gap between a caster and its shadow, so that the caster seems to float. Too much bias causes it."}
Planar shadow: {step: 4/all-of-them, words: [planar shadow], names: [shadow, corners], is: "The caster, drawn a second time with every vertex moved along the light onto one plane."}
Plane: {step: 1/plane-is-a-test, names: [plane, test, miss, point], is: "All the points P that pass the test (P − P₀)·N = 0."}
Polygon offset: {step: 20/polygon-offset, words: [polygon offset], names: [shadowMap.polygonOffset], is: "OpenGL's own change to a triangle's depth, in proportion to its slope. In a shadow map's first pass, it is a slope-scaled bias."}
Projector: {step: 8/camera-run-backwards, words: [projector], names: [projector, aim, sight, picture], is: "A camera run backwards: it gives each point the colour of the place in a picture where it would be seen."}
Rasterising: {step: 6/fragments-out, words: [rasterise, rasterising], is: "Finding the pixels that a triangle covers, and making a fragment for each."}
Ray cast: {step: 14/truth, words: [ray cast], names: [rays, clearRays, light.rays, light.radius, error], is: "Testing whether any triangle lies between a point and the light. It is exact and slow."}
Receiver-plane bias: {step: 20/receiver-plane, words: [receiver-plane bias], names: [shadowMap.receiverPlane], is: "Comparing each tap with the depth that the receiver's own plane has at that texel."}
Sampler: {step: 18/the-lookup, words: [sampler], is: "A uniform that stands for a texture."}
Shader: {step: 6/three-vertices-in, words: [shader], is: "A small program on the GPU. A vertex shader places each vertex, and a fragment shader colours each fragment."}
Shadow map: {step: 13/pass-1, words: [shadow map], names: [shadowMap, mapMemory, stored, storedPoint, staircase], is: "The depths that the light sees. A fragment that is deeper than the stored depth is in shadow."}
Shadow volume: {step: 25/the-space-behind, words: [shadow volume], names: [volumes], is: "All the space that a caster hides from the light."}
Shear: {step: 5/shear-and-squash, words: [shear], names: [shear, shearX, shearZ, handMatrix, moved, matrix], is: "Sliding each point sideways, in proportion to its height. A sun's shadow is a shear that also flattens."}
Shimmer: {step: 22/shimmer, words: [shimmer], names: [spheres, sliceCentre, mapCentre, centreInTexels, cascades.snap], is: "Shadow edges that crawl as the camera moves, because the map's texels slide over the ground."}
Silhouette: {step: 25/silhouette, words: [silhouette], names: [silhouette, silhouetteEdges], is: "The edges of a caster that lie between a lit face and an unlit one."}
Similar triangles: {step: 3/grow-it, words: [similar triangles], names: [large, copy, smallSlope, largeSlope, triangle.scale], is: "Triangles of the same shape, whose sides are therefore in the same ratios."}
Slope-scaled bias: {step: 13/bias-by-slope, words: [slope-scaled bias], names: [rise], is: "A bias in proportion to the depth slope, or rise: the most that a flat face's depth changes within one texel of a shadow map. It is largest where the light only skims the face."}
Sprite: {step: 5/sprites-shadow, words: [sprite], is: "A flat picture that stands for a figure, as in a 2D game."}
Stencil: {step: 6/stencil, words: [stencil], names: [pixelStencil, mostStencil, shadow.stencil, shadow.clipToFloor, box.stencil, triangles.stencil], is: "A small number in each pixel, which one draw can set and another test."}
Tap: {step: 20/nine-taps, words: [tap], names: [tapsOnMap, litProfile], is: "One of the lookups that a filter makes in a map."}
Target: {step: 19/pass-1-draw-the-depths, words: [depth target], is: "A texture that a pass draws into, for later passes to read."}
Texel: {step: 13/pass-1, words: [texel], names: [texelSize, shadowMap.size], is: "One pixel of a texture or of a shadow map."}
Texture matrix: {step: 8/texture-matrix, words: [texture matrix], names: [textureMatrix, texCoord, viewMatrix, lensMatrix, remapMatrix], is: "A projector's view, lens and × 0.5 + 0.5 in one matrix. Only the divide by w is left."}
Texture: {step: 8/camera-run-backwards, words: [texture], is: "A picture that a shader reads."}
Trace: {step: 9/ask-a-pixel, words: [trace], is: "The pane that lists each fragment in one pixel, with its values and the test that decided it."}
Umbra and penumbra: {step: 14/soft-edges, words: [umbra, penumbra], names: [umbra, truePenumbra, rayProfile], is: "In the umbra, the whole light is hidden. In the penumbra, the soft edge of a shadow, only a part of it is."}
Uniform: {step: 16/write-the-three-moves, words: [uniform], is: "A shader's input that the program sets. It is the same for every vertex and fragment of a draw."}
Unit vector: {step: 1/length-times-direction, words: [unit vector], names: [unit], is: "A vector of length 1, which is a pure direction."}
Variance map: {step: 24/in-the-game, words: [variance map], is: "A shadow map that stores depths and their squares, and so can be blurred."}
Varying: {step: 16/print-with-colour, words: [varying], is: "A value that the vertex shader passes to the fragment shader. It is interpolated between the triangle's vertices."}
Vertex: {step: 4/one-vertex, words: [vertex, vertices], is: "A corner of a triangle."}
View coordinates: {step: 8/from-world-to-view, words: [view coordinate], names: [view, axes, pixelView], is: "A point as measured from a camera or a projector, which looks along its own −z."}
World space: {step: 16/from-model-to-world, words: [world space], is: "The coordinates that the whole scene shares."}
Wrap mode: {step: 9/tiles-and-streaks, words: [wrap mode], names: [projection.wrap], is: "What a texture gives outside 0…1: the picture again, its nearest edge, or a clear border."}
Z-fighting: {step: 7/shadow-fights-the-floor, words: [z-fighting], is: "Flickering stripes where two surfaces are in the same place. Rounding decides which one passes the depth test."}
Z-pass and z-fail: {step: 25/z-pass, words: [z-pass, z-fail], names: [zPass, zFail, sightLine, crossings, frontsPassing, backsPassing, frontsFailing, backsFailing], is: "Two ways to count shadow volumes in the stencil: by their faces in front of a surface, or by those behind it."}
