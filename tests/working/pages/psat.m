function main
Tc = 593; Pc = 41; w = 0.263;
for T = 460:20:540
    P = Pc*10^(7/3*(1 + w)*(1 - Tc/T))*0.9;
    while true
        [fl, fv] = fugacities(T, P, Tc, Pc, w);
        if abs(fl/fv - 1) < 1e-6
            break
        end
        P = P + 0.2*P*(fl/fv - 1);
    end
    disp(P)
end
end

function [fl, fv] = fugacities(T, P, Tc, Pc, w)
m = 0.480 + 1.574*w - 0.176*w^2;
A = 0.42748*(1 + m*(1 - sqrt(T/Tc)))^2*(P/Pc)/(T/Tc)^2;
B = 0.08664*(P/Pc)/(T/Tc);
Z = sort(roots([1, -1, A - B - B^2, -A*B]));
f = P*exp(Z - 1 - log(Z - B) - A/B*log(1 + B./Z));
fl = f(1);
fv = f(3);
end
