/** The shaders and passes that draw surfaces, which every technique builds on. */
package shadowlab.shading;
