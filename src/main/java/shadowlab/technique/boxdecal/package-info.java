/** Box decals, which rebuild each position from the depth buffer. */
package shadowlab.technique.boxdecal;
