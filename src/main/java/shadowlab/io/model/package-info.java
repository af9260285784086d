/** Choosing a model's reader, and reading OBJ and STL. */
package shadowlab.io.model;
