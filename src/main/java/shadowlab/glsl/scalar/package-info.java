/** Code that works on one number at a time: the form that a shader has between SPIR-V and bytecode. */
package shadowlab.glsl.scalar;
