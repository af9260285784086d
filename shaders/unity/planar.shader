// A planar shadow for Unity's URP. A Render Objects
// feature draws the casters again with it.
Shader "Shadow Lab/Planar shadow" {
Properties {
  _Colour ("Colour", Color) = (0, 0, 0, 0.5)
  _Falloff ("Falloff", Float) = 0
  _Plane ("Plane", Vector) = (0, 1, 0, 0)
  _Light ("Light", Vector) = (-0.6, 0.8, 0, 0)
}
SubShader {
Tags {
  "RenderPipeline" = "UniversalPipeline"
  "Queue" = "Transparent"
}
Pass {
Blend SrcAlpha OneMinusSrcAlpha
ZWrite Off
Cull Off
Offset -1, -1
// On the floor, once. URP keeps bits 4 to 7.
Stencil {
  Ref 1 ReadMask 1 WriteMask 1
  Comp Equal Pass Zero
}

HLSLPROGRAM
#pragma vertex vert
#pragma fragment frag
#include "Packages/com.unity.render-pipelines.universal/ShaderLibrary/Core.hlsl"

CBUFFER_START(UnityPerMaterial)
float4 _Colour;
float _Falloff;
float4 _Plane;  // (N, -N . P0), facing the light.
float4 _Light;  // (lamp, 1), or (towards the sun, 0).
CBUFFER_END

struct Varyings {
  float4 positionCS : SV_POSITION;
  float4 landed : TEXCOORD0;
  float3 centre : TEXCOORD1;
  float height : TEXCOORD2;
};

Varyings vert(float3 position : POSITION) {
  Varyings o;
  float4 p = float4(TransformObjectToWorld(position), 1);
  o.height = dot(_Plane, p);
  // The shadow matrix times p. The GPU divides by w.
  o.landed = dot(_Plane, _Light) * p - o.height * _Light;
  o.positionCS = mul(GetWorldToHClipMatrix(), o.landed);
  float3 pivot = TransformObjectToWorld(float3(0, 0, 0));
  o.centre = pivot
      - dot(_Plane, float4(pivot, 1)) * _Plane.xyz;
  return o;
}

float4 frag(Varyings i) : SV_Target {
  clip(i.height + 1e-5);  // Buried parts cast nothing.
  float3 world = i.landed.xyz / i.landed.w;
  float loss = _Falloff * distance(world, i.centre);
  return float4(_Colour.rgb,
                _Colour.a * (1 - saturate(loss)));
}
ENDHLSL
}
}
}
