/** Reading and writing files safely: sources, limits and encodings. */
package shadowlab.io;
