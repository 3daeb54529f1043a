function [Z, phi] = peng(T, P, Tc, Pc, w)
% P and Pc in bar
R = 8.314;
kappa = 0.37464 + 1.54226*w - 0.26992*w^2;
a = 0.45724*R^2*Tc^2/(Pc*1e5)*(1 + kappa*(1 - sqrt(T/Tc)))^2;
b = 0.0778*R*Tc/(Pc*1e5);
A = a*P*1e5/(R*T)^2;
B = b*P*1e5/(R*T);
Z = max(real(roots([1, B - 1, A - 3*B^2 - 2*B, B^3 + B^2 - A*B])));
phi = exp(Z - 1 - log(Z - B) - A/(2*sqrt(2)*B)*log((Z + (1 + sqrt(2))*B)/(Z + (1 - sqrt(2))*B)));
