% Redlich-Kwong in atm and cm3, solved for V
R = 82.06;
Tc = 369.8;
Pc = 41.92;
T = 423;
p = 21.712;
a = 0.42748*R^2*Tc^2.5/Pc;
b = 0.08664*R*Tc/Pc;
f = @(v) R*T./(v - b) - a./(sqrt(T)*v.*(v + b)) - p;
v = fzero(f, R*T/p);
z = p*v/(R*T)
