/** From SPIR-V to scalar code. Vectors are taken apart, functions are inlined and short loops are unrolled. */
package shadowlab.glsl.translate;
