// A projector: draw each receiver again with this, as a
// second material or through a Projector component.
// For Unity's built-in render pipeline. Its world is
// left-handed, so z is the opposite of Shadow Lab's.
// Set _ProjectorFromWorld to a camera's projectionMatrix *
// worldToCameraMatrix, which keep OpenGL's conventions.
// The component's own unity_Projector has the * 0.5 + 0.5
// folded in, and starts from the object's space.
// _DepthMap is for occlusion: the depth below, written out
// as a colour from the projector's side.
#define ADD 0
#define MULTIPLY 0
#define ANGLE_LIMIT 0
#define OCCLUSION 0
Shader "Shadow Lab/Projector" {
Properties {
  _Picture ("Picture", 2D) = "white" {}
  _Border ("Border mask", 2D) = "white" {}
  _Fade ("Fade by depth", 2D) = "white" {}
  _DepthMap ("Depth map", 2D) = "white" {}
}
SubShader {
Tags { "Queue" = "Transparent" }
Pass {
ZWrite Off
Offset -1, -1
#if !ADD && !MULTIPLY
Blend One OneMinusSrcAlpha
#endif
#if ADD
Blend One One
#endif
#if MULTIPLY
Blend DstColor OneMinusSrcAlpha
#endif
CGPROGRAM
#pragma vertex vert
#pragma fragment frag
#pragma target 3.5
#include "UnityCG.cginc"
UNITY_DECLARE_TEX2D(_Picture);
UNITY_DECLARE_TEX2D(_Border);
UNITY_DECLARE_TEX2D(_Fade);
UNITY_DECLARE_TEX2D(_DepthMap);
#define TEX(name, uv) name.SampleLevel(sampler##name, uv, 0)
#define LIMIT cos(radians(60.0))
float4x4 _ProjectorFromWorld;
float4 _Lens;  // (position, 1); or for a box, (the way back to it, 0).
float4 _Range;  // Its dot product with a point is 0 at near and 1 at far.

struct v2f {
  float4 pos : SV_POSITION;
  float4 proj : TEXCOORD0;
  float along : TEXCOORD1;
  float facing : TEXCOORD2;
};

v2f vert(appdata_base a) {
  v2f o;
  float4 world = mul(unity_ObjectToWorld, a.vertex);
  o.proj = mul(_ProjectorFromWorld, world);
  o.along = dot(_Range, world);
  o.facing = dot(UnityObjectToWorldNormal(a.normal), normalize(_Lens.xyz - _Lens.w * world.xyz));
  o.pos = UnityObjectToClipPos(a.vertex);
  return o;
}

float4 frag(v2f i) : SV_Target {
  float w = i.proj.w;
  float2 ndc = i.proj.xy / w;
  float2 uv = ndc * 0.5 + 0.5;
  float depth = i.proj.z / w * 0.5 + 0.5;
  if (w <= 0) discard;
  if (any(uv != saturate(uv))) discard;
  if (depth < 0 || depth > 1) discard;
#if ANGLE_LIMIT
  if (i.facing < LIMIT) discard;
#endif
#if OCCLUSION
  float stored = TEX(_DepthMap, uv).r;
  if (depth - 0.001 > stored) discard;
#endif

  float4 c = TEX(_Picture, uv);
  float border = TEX(_Border, uv).r;
  float2 at = float2(i.along, 0.5);
  float fade = TEX(_Fade, at).r;
  float m = c.a * border * fade;
  return float4(c.rgb * m, m);
}
ENDCG
}
}
}
