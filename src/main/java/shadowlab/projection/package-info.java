/** Looking a projector's picture up, which the projector and both kinds of decal share. */
package shadowlab.projection;
