/** Takes a scene's effect to a real GPU: as a web page, as OpenGL sources, or as shaders for Unity. */
package shadowlab.export.gpu;
