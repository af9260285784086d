/** From a scene to a frame, by the software renderer. */
package shadowlab.render;
