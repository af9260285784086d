/** Reading and writing files safely: sources, limits, encodings and errors. */
package shadowlab.io;
