/** The small part of GLSL that exercises are written in. */
package shadowlab.expression;
