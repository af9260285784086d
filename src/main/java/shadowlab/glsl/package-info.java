/** Compiles GLSL into JVM classes that shade vertices and fragments. It knows no scene. */
package shadowlab.glsl;
