/** Vectors, matrices, lines, planes, frustums and meshes. */
package shadowlab.geometry;
