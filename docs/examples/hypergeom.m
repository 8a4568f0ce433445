function m = hypergeom(a, b, z)
  % A drop-in for hypergeom(a, b, z) with one a and one b: Kummer's M at each element of z.
  % Check it with: octave --path docs/examples --eval "test hypergeom"
  persistent started
  if isempty(started)
    % The option counts only if Java has not yet started. Matlab reads it from a file, java.opts.
    setenv('JAVA_TOOL_OPTIONS', [getenv('JAVA_TOOL_OPTIONS') ' --add-modules=jdk.incubator.vector']);
    jar = getenv('CREDITKERNEL_JAR');
    if isempty(jar)
      jar = fullfile(fileparts(mfilename('fullpath')), '..', '..', 'cli', 'target', 'creditkernel.jar');
    end
    javaaddpath(jar);
    started = true;
  end
  if ~(isscalar(a) && isscalar(b) && isreal(a) && isreal(b) && isreal(z))
    error('hypergeom: this is 1F1 alone, for one real a, one real b and real z');
  end
  kummer = 'org.creditkernel.special.Kummer';
  a = double(a);
  b = double(b);
  column = double(z(:));
  % Use the calls that return an array: Java gets only a copy of an array that is passed to it.
  if isempty(z)
    values = [];
  elseif a > 0 && b > a + 1 && all(column < 0)
    values = javaMethod('m', javaMethod('of', kummer, a, b), column);
  else
    values = javaMethod('m', kummer, a + zeros(size(column)), b + zeros(size(column)), column);
  end
  m = reshape(values, size(z));
end

%!test
%! z = -[0.5 2; 30 400];
%! assert(hypergeom(1, 3, z), 2 * (expm1(z) - z) ./ z .^ 2, -1e-14);
%!assert(hypergeom(0.5, 1.5, -[4 9]), sqrt(pi) * erf([2 3]) ./ [4 6], -1e-14)
%!assert(hypergeom(2, 2, 3), exp(3), -1e-14)
%!assert(size(hypergeom(1, 2, zeros(0, 3))), [0 3])
%!assert(javaMethod('isVector', 'org.creditkernel.simd.Backend') || isempty(strfind(javaMethod('reason', 'org.creditkernel.simd.Backend'), 'add-modules')))
