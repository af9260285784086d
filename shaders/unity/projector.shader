// A projector for Unity's URP. A Render Objects
// feature draws the receivers again with it.
Shader "Shadow Lab/Projector" {
Properties {
  [NoScaleOffset] _Picture ("Picture", 2D) = "white" {}
  [NoScaleOffset] _Border ("Border", 2D) = "white" {}
  [NoScaleOffset] _Fade ("Fade", 2D) = "white" {}
  [HideInInspector] _Row0 ("", Vector) = (1, 0, 0, 0)
  [HideInInspector] _Row1 ("", Vector) = (0, 1, 0, 0)
  [HideInInspector] _Row2 ("", Vector) = (0, 0, 1, 0)
  [HideInInspector] _Row3 ("", Vector) = (0, 0, 0, 1)
  [HideInInspector] _Range ("", Vector) = (0, 0, 0, 0)
  [HideInInspector] _Source ("", Float) = 1
  [HideInInspector] _Destination ("", Float) = 10
}
SubShader {
Tags {
  "RenderPipeline" = "UniversalPipeline"
  "Queue" = "Transparent"
}
Pass {
Blend [_Source] [_Destination]
ZWrite Off
Offset -0.25, -1

HLSLPROGRAM
#pragma vertex vert
#pragma fragment frag
#include "Packages/com.unity.render-pipelines.universal/ShaderLibrary/Core.hlsl"

TEXTURE2D(_Picture);
TEXTURE2D(_Border);
TEXTURE2D(_Fade);
SAMPLER(sampler_linear_clamp);

CBUFFER_START(UnityPerMaterial)
// A material cannot store a matrix, only its rows.
float4 _Row0, _Row1, _Row2, _Row3;
float4 _Range;  // Gives 0 at near, and 1 at far.
float _Source, _Destination;
CBUFFER_END

struct Varyings {
  float4 positionCS : SV_POSITION;
  float4 projected : TEXCOORD0;
  float along : TEXCOORD1;
};

Varyings vert(float3 position : POSITION) {
  Varyings o;
  float4 p = float4(TransformObjectToWorld(position), 1);
  o.positionCS = TransformWorldToHClip(p.xyz);
  o.projected = mul(
      float4x4(_Row0, _Row1, _Row2, _Row3), p);
  o.along = dot(_Range, p);
  return o;
}

float4 frag(Varyings i) : SV_Target {
  float2 uv = i.projected.xy / i.projected.w * 0.5 + 0.5;
  float4 paint = SAMPLE_TEXTURE2D(
      _Picture, sampler_linear_clamp, uv);
  float4 border = SAMPLE_TEXTURE2D(
      _Border, sampler_linear_clamp, uv);
  float4 fade = SAMPLE_TEXTURE2D(
      _Fade, sampler_linear_clamp, float2(i.along, 0.5));
  // One test for w, the picture's edges and the depth.
  clip(i.projected.w - abs(i.projected.xyz));
  paint.a *= border.r * border.a * fade.r * fade.a;
  return float4(paint.rgb * paint.a, paint.a);
}
ENDHLSL
}
}
}
