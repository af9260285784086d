/** The immutable scene: the world, and settings under typed keys. */
package shadowlab.scene;
