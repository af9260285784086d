/** Finds out what an effect's shaders did: at one pixel, at the texel that it read, and wherever a result is undefined. */
package shadowlab.debugger;
