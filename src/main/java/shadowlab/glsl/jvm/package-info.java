/** From scalar code to a JVM class. */
package shadowlab.glsl.jvm;
