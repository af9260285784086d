/** Reading pictures. */
package shadowlab.io.image;
