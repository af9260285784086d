/** Reading and writing scene files. */
package shadowlab.io.scene;
