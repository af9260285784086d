/** Effect files: their passes, OpenGL state and uniforms, and drawing a scene with one. */
package shadowlab.effect;
