// A planar shadow: add it to the caster as a second
// material.
// For Unity's built-in render pipeline. Its world is
// left-handed, so z is the opposite of Shadow Lab's.
// _L is the way the light travels: the light's
// transform.forward, or minus _WorldSpaceLightPos0.xyz.
// The floor's shader must have Stencil { Ref 1 Pass Replace
// }.
#define LAMP 0
Shader "Shadow Lab/Planar shadow" {
Properties {
  _MainTex ("The caster's picture", 2D) = "white" {}
  _ShadowColour ("Colour", Color) = (0, 0, 0, 0.5)
  _Falloff ("Falloff", Float) = 0.0
  _P0 ("A point on the plane", Vector) = (0, 0, 0, 0)
  _N ("Its normal, on the light's side", Vector) = (0, 1, 0, 0)
#if !LAMP
  _L ("The way the light travels", Vector) = (0.6, -0.8, 0, 0)
#else
  _Lamp ("The lamp's position", Vector) = (0, 4, 0, 1)
#endif
}
SubShader {
Tags { "Queue" = "Transparent" "DisableBatching" = "True" }
Pass {
Blend SrcAlpha OneMinusSrcAlpha
ZWrite Off
Cull Off
Offset -1, -1
Stencil {
  Ref 1 Comp Equal
  Pass IncrSat
}
CGPROGRAM
#pragma vertex vert
#pragma fragment frag
#pragma target 3.5
#include "UnityCG.cginc"
UNITY_DECLARE_TEX2D(_MainTex);
float4 _ShadowColour;
float _Falloff;
float3 _P0, _N;
#if !LAMP
float3 _L;
#else
float3 _Lamp;
#endif

struct v2f {
  float4 pos : SV_POSITION;
  float4 landed : TEXCOORD0;
  float2 st : TEXCOORD1;
  float height : TEXCOORD2;
};

float fadeAt(float4 landed) {
  float3 N = normalize(_N);
  float3 pivot = mul(unity_ObjectToWorld, float4(0, 0, 0, 1)).xyz;
  float3 C = pivot - dot(pivot - _P0, N) * N;
  return 1 - saturate(_Falloff * distance(landed.xyz / landed.w, C));
}

v2f vert(appdata_base a) {
  v2f o;
  o.st = a.texcoord.xy;
  float3 P0 = _P0, N = normalize(_N);
#if !LAMP
  float3 L = normalize(_L);
#endif
  float3 L0 = mul(unity_ObjectToWorld,
                  a.vertex).xyz;
  o.height = dot(L0 - P0, N);
#if !LAMP
  float d = dot(P0 - L0, N) / dot(L, N);
  o.landed = float4(L0 + d * L, 1);
#else
  float4 ell = float4(_Lamp, 1);
  float4 pi = float4(N, -dot(N, P0));
  float4 p = float4(L0, 1);  // Then M p:
  o.landed = dot(pi, ell) * p
           - dot(pi, p) * ell;
#endif
  o.pos = mul(UNITY_MATRIX_VP, o.landed);
  return o;
}

float4 frag(v2f i) : SV_Target {
  float4 c = UNITY_SAMPLE_TEX2D(_MainTex, i.st);
  if (c.a < 0.5) discard;
  if (i.height < -1e-5) discard;
  float4 colour = _ShadowColour;
  colour.a *= fadeAt(i.landed);
  return colour;
}
ENDCG
}
}
}
