/** Mesh decals, which are clipped out of their receivers. */
package shadowlab.technique.meshdecal;
