/** OpenGL's pipeline in software. It knows no scene and no technique. */
package shadowlab.raster;
