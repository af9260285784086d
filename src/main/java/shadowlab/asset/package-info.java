/** Models and pictures in memory, and the built-in ones. */
package shadowlab.asset;
