/** Named parts of a scene that can be read and set, and those of the world. */
package shadowlab.scene.parameter;
