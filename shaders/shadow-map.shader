// A shadow map of your own. Draw the casters with pass 0
// into _DepthMap, an RFloat texture cleared to 1.
// For Unity's built-in render pipeline. Its world is
// left-handed, so z is the opposite of Shadow Lab's.
// Set _LightFromWorld to the light camera's projectionMatrix
// * worldToCameraMatrix, which keep OpenGL's conventions,
// and _GpuLightFromWorld to the same with
// GL.GetGPUProjectionMatrix(projectionMatrix, true).
Shader "Shadow Lab/Shadow map" {
Properties {
  _Colour ("Colour", Color) = (1, 1, 1, 1)
}
SubShader {
CGINCLUDE
#include "UnityCG.cginc"
UNITY_DECLARE_TEX2D(_DepthMap);
#define TEX(name, uv) name.SampleLevel(sampler##name, uv, 0)
float4x4 _LightFromWorld, _GpuLightFromWorld;
float4 _Colour;
float4 _Ell;  // (lamp, 1), or (the way to the sun, 0).
#define REACH 0
#define TAPS ((2 * REACH + 1) * (2 * REACH + 1))
#define SIZE 1024
#define BIAS 0.0002
#define SLOPE 1.2

struct v2f {
  float4 pos : SV_POSITION;
  float4 proj : TEXCOORD0;
  float3 N : TEXCOORD1;
  float3 L : TEXCOORD2;
};

// The most that this face's depth differs from that of a
// texel which it reads.
float rise(float3 t) {
  float3 n = abs(cross(ddx(t), ddy(t)));
  return (REACH + 0.5) / SIZE * (n.x + n.y) / max(n.z, 1e-20);
}

v2f vert(appdata_base a) {
  v2f o;
  float4 world = mul(unity_ObjectToWorld, a.vertex);
  o.proj = mul(_LightFromWorld, world);
  o.N = UnityObjectToWorldNormal(a.normal);
  o.L = _Ell.w * world.xyz - _Ell.xyz;
  o.pos = UnityObjectToClipPos(a.vertex);
  return o;
}

v2f vertDepth(appdata_base a) {  // Pass 1.
  v2f o = vert(a);
  float4 world = mul(unity_ObjectToWorld, a.vertex);
  o.pos = mul(_GpuLightFromWorld, world);
  return o;
}

float4 fragDepth(v2f i) : SV_Target {
  return i.proj.z / i.proj.w * 0.5 + 0.5;
}

float test(float2 uv, float depth, float bias) {
  float stored = TEX(_DepthMap, uv).r;
  return depth - bias > stored ? 0 : 1;
}

float4 frag(v2f i) : SV_Target {  // Pass 2.
  float w = i.proj.w;
  float3 t = i.proj.xyz / w * 0.5 + 0.5;
  float2 uv = t.xy;
  float depth = t.z;
  float bias = BIAS + SLOPE * rise(t);
#if !REACH
  float lit = test(uv, depth, bias);
#else
  float lit = 0;
  for (int y = -REACH; y <= REACH; y++)
    for (int x = -REACH; x <= REACH; x++)
      lit += test(uv + float2(x, y) / SIZE,
                  depth, bias) / TAPS;
#endif
  if (w <= 0 || any(uv != saturate(uv))) lit = 1;
  if (depth > 1) lit = 1;
  float facing = dot(normalize(i.N), -normalize(i.L));
  float3 light = UNITY_LIGHTMODEL_AMBIENT.rgb
               + max(0, facing) * lit;
  return float4(_Colour.rgb * light, 1);
}
ENDCG

Pass {
// Unity never draws a pass with a LightMode that it does not
// know, so this one is for your CommandBuffer alone.
Tags { "LightMode" = "ShadowLabDepth" }
Cull Off
CGPROGRAM
#pragma vertex vertDepth
#pragma fragment fragDepth
#pragma target 3.5
ENDCG
}
Pass {
CGPROGRAM
#pragma vertex vert
#pragma fragment frag
#pragma target 3.5
ENDCG
}
}
}
