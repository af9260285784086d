/** Turning a drag or an arrow key into a change of the scene. */
package shadowlab.scene.handle;
